# For "apifold generate -c": a server that answers with samples, or a client with a test for each operation.
autoImplement: true
