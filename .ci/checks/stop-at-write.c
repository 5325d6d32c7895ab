/* Preloaded by faults.sh. At the first write to a file below $STOP_BELOW, writes half of the bytes,
 * sends the process the signal $STOP_SIGNAL, and never returns. */
#define _GNU_SOURCE
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

ssize_t write(int descriptor, const void *bytes, size_t count) {
  char link[32];
  char file[PATH_MAX] = {0};
  const char *folder = getenv("STOP_BELOW");
  snprintf(link, sizeof link, "/proc/self/fd/%d", descriptor);
  if (readlink(link, file, sizeof file - 1) < 0 || strncmp(file, folder, strlen(folder)) != 0) {
    return syscall(SYS_write, descriptor, bytes, count);
  }
  syscall(SYS_write, descriptor, bytes, (count + 1) / 2);
  kill(getpid(), atoi(getenv("STOP_SIGNAL")));
  for (;;) {
    pause();
  }
}
