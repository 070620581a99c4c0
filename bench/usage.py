"""Runs a program other than Node, and reports what it used on descriptor 3."""

import json
import os
import sys

pid = os.posix_spawnp(sys.argv[1], sys.argv[1:], os.environ)
_, status, usage = os.wait4(pid, 0)
kilobytes = usage.ru_maxrss / (1024 if sys.platform == "darwin" else 1)
os.write(3, json.dumps({"cpu": usage.ru_utime + usage.ru_stime, "memory": kilobytes / 1024}).encode())
sys.exit(os.waitstatus_to_exitcode(status))
