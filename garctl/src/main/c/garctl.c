/* The native garctl. It knows no command: it hands its arguments to the running gar, which
 * parses them and sends back what to print (see CliProtocol.java). That takes a millisecond,
 * where starting a JVM takes hundreds. With no gar to ask, it becomes the Java client. */
#define _GNU_SOURCE
#include <errno.h>
#include <limits.h>
#include <poll.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

enum { REFUSED = 1, NO_GAR = 3, UNHEARD = -1, HEADER_BYTES = 5, MAX_INPUT_BYTES = 16 << 20 };

/* After a crash, the next gar has so many pauses to listen again: 3 s in all. */
enum { PAUSES = 300, PAUSE_MICROSECONDS = 10000, TRIES = 3 };

/* Whether a socket was there with nobody listening, as it is between two JVMs. */
static bool abandoned;

static const char *variable(const char *name) {
  const char *value = getenv(name);
  return value ? value : "";
}

/* A connection to the socket whose path is `folder` then `name`, or -1. */
static int connect_to(const char *folder, const char *name) {
  struct sockaddr_un address = {.sun_family = AF_UNIX};
  size_t room = sizeof address.sun_path;
  if ((size_t)snprintf(address.sun_path, room, "%s%s", folder, name) >= room) return -1;
  int gar = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
  if (gar < 0 || connect(gar, (struct sockaddr *)&address, sizeof address) == 0) return gar;
  abandoned |= errno == ECONNREFUSED;
  close(gar);
  return -1;
}

/* Tries a name in each folder where gar may listen, as SocketPaths.java does. */
static int connect_in_folders(const char *name) {
  const char *runtime = variable("XDG_RUNTIME_DIR");
  int gar = runtime[0] == '/' ? connect_to(runtime, name) : -1;
  if (gar >= 0) return gar;
  char folder[32];
  struct stat status;
  snprintf(folder, sizeof folder, "/tmp/gar-%u", (unsigned)geteuid());
  bool private = lstat(folder, &status) == 0 && S_ISDIR(status.st_mode) &&
                 status.st_uid == geteuid() && (status.st_mode & 0777) == 0700;
  return private ? connect_to(folder, name) : -1;
}

static int find_gar(char **arguments) {
  for (char **next = arguments; *next && strcmp(*next, "--") != 0; next++) {
    if (strcmp(*next, "--socket") == 0) return next[1] ? connect_to("", next[1]) : -1;
    if (strncmp(*next, "--socket=", 9) == 0) return connect_to("", *next + 9);
  }
  if (*variable("GAR_SOCKET")) return connect_to("", variable("GAR_SOCKET"));
  const char *colon = strrchr(variable("DISPLAY"), ':');
  if (colon && colon[1] >= '0' && colon[1] <= '9') {
    char name[64], *rest;
    long number = strtol(colon + 1, &rest, 10);
    long screen = *rest == '.' ? strtol(rest + 1, NULL, 10) : 0;
    snprintf(name, sizeof name, screen ? "/gar-%ld.%ld.sock" : "/gar-%ld.sock", number, screen);
    int gar = connect_in_folders(name);
    if (gar >= 0 || abandoned) return gar;
  }
  return connect_in_folders("/gar.sock");
}

static int await_gar(char **arguments) {
  for (int pauses = 0;; pauses++) {
    abandoned = false;
    int gar = find_gar(arguments);
    if (gar >= 0 || !abandoned || pauses == PAUSES) return gar;
    usleep(PAUSE_MICROSECONDS);
  }
}

static int become_java_client(char **argv) {
  char self[PATH_MAX] = "", client[PATH_MAX + 32];
  char *slash = readlink("/proc/self/exe", self, sizeof self - 1) > 0 ? strrchr(self, '/') : NULL;
  if (slash) *slash = '\0';
  snprintf(client, sizeof client, "%s/../lib/gar/garctl", self);
  argv[0] = client;
  if (abandoned) setenv("GARCTL_WAITED", "1", 1);
  execv(client, argv);
  perror(client);
  return NO_GAR;
}

static bool write_all(int descriptor, const char *bytes, size_t length) {
  for (ssize_t written; length > 0; bytes += written, length -= (size_t)written)
    if ((written = write(descriptor, bytes, length)) < 0) return false;
  return true;
}

static bool send_message(int gar, char *message, size_t length) {
  message[0] = 0;
  for (int i = 0; i < 4; i++) message[1 + i] = (char)(length >> (8 * i));
  bool sent = write_all(gar, message, HEADER_BYTES + length);
  free(message);
  return sent;
}

/* Sends one byte more than gar takes at most, so that gar says what is wrong. */
static void send_input(int gar) {
  char *message = malloc(HEADER_BYTES + MAX_INPUT_BYTES + 1);
  if (!message) abort();
  send_message(gar, message, fread(message + HEADER_BYTES, 1, MAX_INPUT_BYTES + 1, stdin));
}

/* Returns whether gar took them. If not, it may still have said why. */
static bool send_arguments(int gar, char **arguments) {
  size_t length = 0;
  for (char **next = arguments; *next; next++) length += strlen(*next) + 1;
  char *message = calloc(HEADER_BYTES + length, 1);
  if (!message) abort();
  char *end = message + HEADER_BYTES;
  for (char **next = arguments; *next; next++) end = stpcpy(end, *next) + 1;
  return send_message(gar, message, length);
}

/* Prints the next part of a reply with each member of its JSON on a line of its own. */
static bool print_indented(const char *bytes, size_t length) {
  static bool begun, json, quoted, escaped, opened;
  static int depth;
  for (const char *at = bytes; at < bytes + length; at++) {
    json |= !begun && (*at == '{' || *at == '[');
    begun = true;
    bool plain = json && !quoted, closes = plain && (*at == '}' || *at == ']');
    depth -= closes;
    if (opened != closes) printf("\n%*s", 2 * depth, "");
    putchar(*at);
    opened = plain && (*at == '{' || *at == '[');
    depth += opened;
    if (plain && *at == ',') printf("\n%*s", 2 * depth, "");
    if (plain && *at == ':') putchar(' ');
    quoted ^= *at == '"' && !escaped;
    escaped = *at == '\\' && !escaped;
  }
  return fflush(stdout) == 0;
}

/* Events stay one to a line, even at a terminal. */
static bool print(char order, bool subscribed, const char *bytes, size_t length) {
  bool indents = order == '1' && !subscribed && isatty(STDOUT_FILENO);
  return indents ? print_indented(bytes, length) : write_all(order == '2' ? 2 : 1, bytes, length);
}

/* Waits for gar to speak, and returns false if the reader of our output leaves first. */
static bool await(int gar) {
  struct pollfd watched[] = {{.fd = gar, .events = POLLIN}, {.fd = STDOUT_FILENO}};
  return poll(watched, 2, -1) < 0 || !(watched[1].revents & POLLERR);
}

/* Does what each line's first byte says, and returns the exit status. A reset before any reply
 * means that gar went without reading the request. */
static int obey(int gar, bool sent) {
  static char buffer[1 << 16];
  bool subscribed = false, answered = false;
  char order = 0;
  for (ssize_t count; !subscribed || await(gar);) {
    if ((count = read(gar, buffer, sizeof buffer)) < 0 && !answered) return UNHEARD;
    if (count <= 0) break;
    answered = true;
    for (char *at = buffer, *end = buffer + count; at < end;) {
      if (!order) order = *at++;
      if (at == end) break;
      if (order == 'x') return *at - '0';
      char *newline = memchr(at, '\n', (size_t)(end - at)), *next = newline ? newline + 1 : end;
      subscribed |= order == 's';
      if (order == '{') { /* gar has turned the connection away before hearing who it is. */
        fprintf(stderr, "garctl: refused: {%.*s", (int)(next - at), at);
        return REFUSED;
      }
      if (order == 'i') send_input(gar);
      if (strchr("12t", order) && !print(order, subscribed, at, (size_t)(next - at))) {
        if (errno == EPIPE) return order == '2' ? REFUSED : 0;
        perror("garctl: cannot write");
        return REFUSED;
      }
      if (newline) order = 0;
      at = next;
    }
  }
  if (subscribed) return 0;
  if (!sent && !answered) return UNHEARD;
  fputs("garctl: gar closed the connection without a reply\n", stderr);
  return NO_GAR;
}

int main(int argc, char **argv) {
  for (int tries = 0; argc > 1 && tries < TRIES; tries++) {
    int gar = await_gar(argv + 1);
    if (gar < 0) break;
    signal(SIGPIPE, SIG_IGN);
    int status = obey(gar, send_arguments(gar, argv + 1));
    if (status != UNHEARD) return status;
    close(gar);
  }
  return become_java_client(argv);
}
