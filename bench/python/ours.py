"""Calls one operation of GitHub's client. The arguments are the server, the repositories in an answer and the number of calls."""

import sys

from github_client import Client

with Client(base_url=sys.argv[1]) as client:
    for _ in range(int(sys.argv[3])):
        repositories = client.repos.repos_list_for_authenticated_user(per_page=int(sys.argv[2]))
        assert repositories[-1].owner.login == "octocat"
