/* Bends the libraries' habits to the program's: no abort, no threads of their own, no hang. */
#ifndef CLI_LIBRARY_SETUP_H
#define CLI_LIBRARY_SETUP_H

/* Before anything else. */
void set_up_libraries(void);

/* Before solves. Ends the program with status 3 if the BLAS cannot have its workspace. */
void reserve_blas_workspace(void);

#endif
