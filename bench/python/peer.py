"""The same as ours.py, with the client of openapi-python-client."""

import sys

from peer_client import Client
from peer_client.api.repos import reposlist_for_authenticated_user

with Client(base_url=sys.argv[1]) as client:
    for _ in range(int(sys.argv[3])):
        repositories = reposlist_for_authenticated_user.sync(per_page=int(sys.argv[2]), client=client)
        assert repositories[-1].owner.login == "octocat"
