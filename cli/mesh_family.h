/* The levels that --levels, --meshes and --size-factors ask for. */
#ifndef CLI_MESH_FAMILY_H
#define CLI_MESH_FAMILY_H

#include "cli/arguments.h"

typedef struct {
  int count;
  given_mesh meshes[MAX_LEVELS]; /* as they were listed; zero if the case's own mesh is refined */
} mesh_family;

/* Reads only the options. There are `usual` levels unless they say otherwise. */
bool parse_mesh_family(arguments *a, int usual, mesh_family *family, failure *why);

#endif
