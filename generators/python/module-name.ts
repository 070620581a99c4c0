// The names that a generated package cannot have.
import { quote } from '../../lib/diagnostics/catalogue.ts'
import { KEYWORDS, words } from './words.ts'

/** The public modules of Python 3.10 and later. Python finds them before any package that is installed. */
const STANDARD = words(`
  abc aifc annotationlib antigravity argparse array ast asynchat asyncio asyncore atexit audioop base64 bdb binascii binhex
  bisect builtins bz2 cProfile calendar cgi cgitb chunk cmath cmd code codecs codeop collections colorsys compileall compression
  concurrent configparser contextlib contextvars copy copyreg crypt csv ctypes curses dataclasses datetime dbm decimal difflib
  dis distutils doctest email encodings ensurepip enum errno faulthandler fcntl filecmp fileinput fnmatch fractions ftplib
  functools gc genericpath getopt getpass gettext glob graphlib grp gzip hashlib heapq hmac html http idlelib imaplib imghdr imp
  importlib inspect io ipaddress itertools json keyword lib2to3 linecache locale logging lzma mailbox mailcap marshal math
  mimetypes mmap modulefinder msilib msvcrt multiprocessing netrc nis nntplib nt ntpath nturl2path numbers opcode operator
  optparse os ossaudiodev pathlib pdb pickle pickletools pipes pkgutil platform plistlib poplib posix posixpath pprint profile
  pstats pty pwd py_compile pyclbr pydoc pydoc_data pyexpat queue quopri random re readline reprlib resource rlcompleter runpy
  sched secrets select selectors shelve shlex shutil signal site smtpd smtplib sndhdr socket socketserver spwd sqlite3
  sre_compile sre_constants sre_parse ssl stat statistics string stringprep struct subprocess sunau symtable sys sysconfig
  syslog tabnanny tarfile telnetlib tempfile termios test textwrap this threading time timeit tkinter token tokenize tomllib
  trace traceback tracemalloc tty turtle turtledemo types typing unicodedata unittest urllib uu uuid venv warnings wave weakref
  webbrowser winreg winsound wsgiref xdrlib xml xmlrpc zipapp zipfile zipimport zlib zoneinfo`)

/** What the output of either role imports, directly or not, and the folder of a client's tests. */
const NEEDED = words(`
  annotated_doc annotated_types anyio certifi click exceptiongroup fastapi flit_core h11 httpcore httpx idna opentelemetry
  pydantic pydantic_core pytest sniffio starlette tests typing_extensions typing_inspection uvicorn`)

export function faultOfModule(parts: readonly string[]): string | undefined {
  const kept = parts.find((part) => KEYWORDS.has(part) || /^__.*__$/.test(part))
  if (kept !== undefined) return `has the part ${quote(kept)}, which Python keeps for itself`
  const top = parts[0]!
  if (STANDARD.includes(top)) return `clashes with ${quote(top)} of Python's standard library`
  // pip ignores letter case.
  return NEEDED.includes(top.toLowerCase()) ? `clashes with ${quote(top.toLowerCase())}, which the package may need` : undefined
}
