# Programs that use the installed library.
