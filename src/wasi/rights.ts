// Rights are the guest's own bookkeeping: it may drop them, and then they are enforced. The jail does not
// rest on them. Even a read-only mount shows all of them, because wasi-libc would otherwise open a file
// for writing without an error and fail at the first write.

export const Right = {
  FD_DATASYNC: 1 << 0,
  FD_READ: 1 << 1,
  FD_SEEK: 1 << 2,
  FD_FDSTAT_SET_FLAGS: 1 << 3,
  FD_SYNC: 1 << 4,
  FD_TELL: 1 << 5,
  FD_WRITE: 1 << 6,
  FD_ADVISE: 1 << 7,
  FD_ALLOCATE: 1 << 8,
  PATH_CREATE_DIRECTORY: 1 << 9,
  PATH_CREATE_FILE: 1 << 10,
  PATH_LINK_SOURCE: 1 << 11,
  PATH_LINK_TARGET: 1 << 12,
  PATH_OPEN: 1 << 13,
  FD_READDIR: 1 << 14,
  PATH_READLINK: 1 << 15,
  PATH_RENAME_SOURCE: 1 << 16,
  PATH_RENAME_TARGET: 1 << 17,
  PATH_FILESTAT_GET: 1 << 18,
  PATH_FILESTAT_SET_SIZE: 1 << 19,
  PATH_FILESTAT_SET_TIMES: 1 << 20,
  FD_FILESTAT_GET: 1 << 21,
  FD_FILESTAT_SET_SIZE: 1 << 22,
  FD_FILESTAT_SET_TIMES: 1 << 23,
  PATH_SYMLINK: 1 << 24,
  PATH_REMOVE_DIRECTORY: 1 << 25,
  PATH_UNLINK_FILE: 1 << 26,
  POLL_FD_READWRITE: 1 << 27,
  SOCK_SHUTDOWN: 1 << 28,
  SOCK_ACCEPT: 1 << 29,
} as const;

/** All but the rights of sockets. */
export const ALL_RIGHTS = (1 << 28) - 1;

export const STREAM_RIGHTS = Right.FD_FDSTAT_SET_FLAGS | Right.FD_FILESTAT_GET | Right.POLL_FD_READWRITE;

export const SOCKET_RIGHTS =
  STREAM_RIGHTS | Right.FD_READ | Right.FD_WRITE | Right.SOCK_SHUTDOWN | Right.SOCK_ACCEPT;

const CONTENT_RIGHTS =
  Right.FD_READ |
  Right.FD_WRITE |
  Right.FD_SEEK |
  Right.FD_TELL |
  Right.FD_ADVISE |
  Right.FD_ALLOCATE |
  Right.FD_FILESTAT_SET_SIZE |
  Right.POLL_FD_READWRITE;

export const FILE_RIGHTS =
  CONTENT_RIGHTS | STREAM_RIGHTS | Right.FD_DATASYNC | Right.FD_SYNC | Right.FD_FILESTAT_SET_TIMES;

export const DIRECTORY_RIGHTS = ALL_RIGHTS & ~CONTENT_RIGHTS;
