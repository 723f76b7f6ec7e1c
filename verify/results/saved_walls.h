/* The walls of a flow in three dimensions with their stresses, saved after the run's field. */
#ifndef VERIFY_RESULTS_SAVED_WALLS_H
#define VERIFY_RESULTS_SAVED_WALLS_H

#include "solver/weakflow.h"
#include "verify/base/arena.h"

#include <jansson.h>
#include <stdint.h>

typedef struct {
  wf_vector x;
  wf_wall_stress stress;
} wall_node;

/* Its nodes are in the order of wf_mesh_face. */
typedef struct {
  int32_t count, nodes[WF_MAX_FACE_NODES];
} wall_face;

typedef struct {
  const char *name;
  int node_count, face_count;
  wall_node *nodes;
  wall_face *faces;
} wall_mesh;

typedef struct {
  int count;
  wall_mesh *at;
} wall_list;

/* Fills walls_size bytes, and adds the walls to a field's description. */
void walls_pack(wall_list walls, json_t *description, char bytes[]);

/* The walls that a field's description names, without their nodes and faces. */
wall_list walls_described(arena *pool, const json_t *description);

/* How many bytes those take at the end of the file. */
size_t walls_size(wall_list walls);

/* Fills them from those bytes. False if they are damaged. */
bool walls_unpack(arena *pool, wall_list walls, const char bytes[]);

/* The names are shared. */
wall_list walls_copy(arena *pool, wall_list walls);

#endif
