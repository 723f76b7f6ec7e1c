/* The levels that --levels, --meshes and --size-factors ask for. */
#ifndef CLI_MESH_FAMILY_H
#define CLI_MESH_FAMILY_H

#include "cli/arguments.h"

enum { RICHARDSON_LEVELS = 3 };

typedef struct {
  int count;
  const char *geometry;          /* the .geo file that the meshes are to be made from, or NULL */
  given_mesh meshes[MAX_LEVELS]; /* as they were listed; zero if the case's own mesh is refined */
} mesh_family;

/* Reads only the options. There are `usual` levels unless they say otherwise. */
bool parse_mesh_family(arguments *a, int usual, mesh_family *family, failure *why);

/* Runs Gmsh, if the family has a geometry. The meshes stay in memory; each one's name is its path
 * within the results folder. */
bool generate_meshes(arguments *a, mesh_family *family, failure *why);

#endif
