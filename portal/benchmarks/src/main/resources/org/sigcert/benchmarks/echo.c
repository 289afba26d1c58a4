/* Sends every datagram back. The argument is the port on loopback. */
#include <arpa/inet.h>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv) {
    if (argc != 2) return 2;
    struct sockaddr_in at = {.sin_family = AF_INET, .sin_port = htons(atoi(argv[1]))};
    at.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    int fd = socket(AF_INET, SOCK_DGRAM, 0);
    if (bind(fd, (struct sockaddr *)&at, sizeof at)) return perror("bind"), 1;
    for (;;) {
        static char datagram[65536];
        socklen_t size = sizeof at;
        ssize_t length = recvfrom(fd, datagram, sizeof datagram, 0, (struct sockaddr *)&at, &size);
        if (length >= 0) sendto(fd, datagram, length, 0, (struct sockaddr *)&at, size);
    }
}
