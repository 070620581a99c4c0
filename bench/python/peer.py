"""The same as ours.py, with the client of openapi-python-client."""

import sys

from peer_client import Client
from peer_client.api.repos import reposlist_for_org

with Client(base_url=sys.argv[1]) as client:
    for _ in range(int(sys.argv[3])):
        repositories = reposlist_for_org.sync(sys.argv[2], client=client)
        assert repositories[-1].owner.login == "octocat"
