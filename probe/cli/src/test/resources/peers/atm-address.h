#include <linux/atm.h>
#include <sys/socket.h>

/* The ATM end system address 47.00…00.NN. */
static struct sockaddr_atmsvc atm_address(unsigned char last)
{
    struct sockaddr_atmsvc address = {.sas_family = AF_ATMSVC, .sas_addr.prv = {0x47}};
    address.sas_addr.prv[ATM_ESA_LEN - 1] = last;
    return address;
}

enum { OWN_ADDRESS = 1 };
