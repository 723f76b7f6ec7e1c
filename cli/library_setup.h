/* Sets the libraries up for this program: none may abort, run threads of its own, or hang. */
#ifndef CLI_LIBRARY_SETUP_H
#define CLI_LIBRARY_SETUP_H

/* Before anything else, with the arguments of main. */
void set_up_libraries(char *const argv[]);

/* Before solves. Ends the program with status 3 if the BLAS cannot have its workspace. */
void reserve_blas_workspace(void);

/* The allocator keeps what is freed. This gives it back to the system. */
void return_free_memory(void);

#endif
