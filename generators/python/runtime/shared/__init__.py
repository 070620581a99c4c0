"""How values go on the wire, for clients and servers alike."""
