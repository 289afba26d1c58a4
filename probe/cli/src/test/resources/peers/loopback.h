/* A UDP socket on a free loopback port, whose peer is whoever writes to it first. */
#include <arpa/inet.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <unistd.h>

static void require(int holds, const char *what)
{
    if (!holds) {
        perror(what);
        exit(1);
    }
}

/* Prints the port on a line of its own. */
static int open_loopback(void)
{
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    socklen_t length = sizeof address;
    int fd = socket(AF_INET, SOCK_DGRAM, 0);
    require(fd >= 0 && !bind(fd, (struct sockaddr *)&address, length), "bind");
    require(!getsockname(fd, (struct sockaddr *)&address, &length), "getsockname");
    printf("%d\n", ntohs(address.sin_port));
    fflush(stdout);
    return fd;
}

/* Waits for a datagram, and leaves it to be read. */
static void adopt_peer(int fd)
{
    struct sockaddr_in peer;
    socklen_t length = sizeof peer;
    require(recvfrom(fd, NULL, 0, MSG_PEEK, (struct sockaddr *)&peer, &length) >= 0, "recvfrom");
    require(!connect(fd, (struct sockaddr *)&peer, length), "connect");
}
