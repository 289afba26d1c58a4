/* Preloaded into atmsigd: its signalling channel becomes a UDP socket, so that it needs no ATM in the kernel. */
#define _GNU_SOURCE
#include <linux/atmdev.h>
#include <stdarg.h>
#include <sys/syscall.h>
#include <sys/time.h>

#include "atm-address.h"
#include "loopback.h"

static int channel = -1;

int socket(int family, int type, int protocol)
{
    if (family != AF_ATMPVC) return syscall(SYS_socket, family, type, protocol);
    return channel = open_loopback();
}

/* The line comes up when the probe first writes. Without a probe, atmsigd ends after two minutes. */
int bind(int fd, __CONST_SOCKADDR_ARG address, socklen_t length)
{
    if (fd != channel) return syscall(SYS_bind, fd, address, length);
    struct timeval patience = {.tv_sec = 120};
    setsockopt(fd, SOL_SOCKET, SO_RCVTIMEO, &patience, sizeof patience);
    adopt_peer(fd);
    return 0;
}

int setsockopt(int fd, int level, int name, const void *value, socklen_t length)
{
    return level == SOL_ATM ? 0 : syscall(SYS_setsockopt, fd, level, name, value, length);
}

int ioctl(int fd, unsigned long request, ...)
{
    va_list arguments;
    va_start(arguments, request);
    struct atmif_sioc *query = va_arg(arguments, struct atmif_sioc *);
    va_end(arguments);
    if (request == ATM_GETLINKRATE) {
        *(int *)query->arg = ATM_OC3_PCR;
    } else if (request == ATM_GETADDR) {
        *(struct sockaddr_atmsvc *)query->arg = atm_address(OWN_ADDRESS);
        query->length = sizeof(struct sockaddr_atmsvc);
    } else {
        return syscall(SYS_ioctl, fd, request, query);
    }
    return 0;
}
