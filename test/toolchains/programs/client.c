// `client HOST PORT` sends stdin over WAMR's socket calls, and prints the answer.
#include <errno.h>
#include <poll.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <unistd.h>

#define WASI(name) __attribute__((import_module("wasi_snapshot_preview1"), import_name(#name))) int name

enum { STREAM = 1, INET4 = 0 };

struct address {
  int32_t kind;
  union {
    struct {
      uint8_t parts[4];
      uint16_t port;
    } ip4;
    struct {
      uint16_t parts[8];
      uint16_t port;
    } ip6;
  };
};

struct found {
  struct address address;
  int32_t type;
};

struct hints {
  int32_t type, family;
  uint8_t enabled;
};

WASI(sock_addr_resolve)(const char *, const char *, struct hints *, struct found *, size_t, size_t *);
WASI(sock_open)(int pool, int family, int type, int *fd);
WASI(sock_connect)(int fd, struct address *);

static void check(const char *step, int error) {
  if (error == 0) return;
  errno = error;
  perror(step);
  exit(1);
}

int main(int argc, char **argv) {
  struct found found[2];
  size_t count;
  int fd;
  check("resolve", sock_addr_resolve(argv[1], argv[2], &(struct hints){STREAM, INET4, 1}, found, 2, &count));
  check("open", sock_open(-1, INET4, STREAM, &fd));
  check("connect", sock_connect(fd, &found[0].address));

  struct pollfd watched[] = {{fd, POLLIN, 0}, {STDIN_FILENO, POLLIN, 0}};
  for (int open = 2; poll(watched, open, -1) > 0;) {
    char buffer[4096];
    if (watched[0].revents) {
      ssize_t length = recv(fd, buffer, sizeof buffer, 0);
      if (length <= 0) return length < 0;
      write(STDOUT_FILENO, buffer, length);
    } else {
      ssize_t length = read(STDIN_FILENO, buffer, sizeof buffer);
      if (length > 0) send(fd, buffer, length, 0);
      if (length <= 0) shutdown(fd, SHUT_WR), open = 1;
    }
  }
  return 2;
}
