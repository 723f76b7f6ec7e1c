/* Arrays are inline base64, which loses no digit and, unlike appended raw data, is valid XML. */
#include "reports/fields/vtk.h"

#include "reports/text/escape.h"
#include "verify/base/cell_shapes.h"
#include "verify/base/numbers.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

static void put_base64(FILE *out, const void *data, size_t size) {
  static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  const uint8_t *bytes = data;
  char text[4 * 4096];
  for (size_t k = 0; k < size;) {
    size_t length = 0;
    for (; k < size && length < sizeof text; k += 3) {
      const bool has_second = k + 1 < size, has_third = k + 2 < size;
      const int bits =
          bytes[k] << 16 | (has_second ? bytes[k + 1] << 8 : 0) | (has_third ? bytes[k + 2] : 0);
      text[length++] = digits[bits >> 18];
      text[length++] = digits[bits >> 12 & 63];
      text[length++] = (char)(has_second ? digits[bits >> 6 & 63] : '=');
      text[length++] = (char)(has_third ? digits[bits & 63] : '=');
    }
    fwrite(text, 1, length, out);
  }
}

/* The count of bytes and the data are one stream, which is padded only at its end: so the first
 * byte of the data completes the count's last group of three. No array is empty. */
static void put_array(FILE *out, const char *attributes, const void *data, uint64_t bytes) {
  uint8_t head[sizeof bytes + 1];
  memcpy(head, &bytes, sizeof bytes);
  head[sizeof bytes] = *(const uint8_t *)data;
  fprintf(out, "<DataArray %s format=\"binary\">\n", attributes);
  put_base64(out, head, sizeof head);
  put_base64(out, (const uint8_t *)data + 1, bytes - 1);
  fputs("\n</DataArray>\n", out);
}

static void put_opening(FILE *out, const char *type) {
  const bool is_little_endian = *(const uint8_t *)&(uint16_t){1};
  fprintf(out,
          "<?xml version=\"1.0\"?>\n"
          "<VTKFile type=\"%s\" version=\"1.0\" byte_order=\"%s\" header_type=\"UInt64\">\n<%s>\n",
          type, is_little_endian ? "LittleEndian" : "BigEndian", type);
}

/* What a file holds. Its nodes have a vector and the pressure. */
typedef struct {
  int node_count, cell_count;
  const char *vector_name;
  wf_vector *x, *vector;
  double *pressure;
  int32_t *nodes, *ends; /* of all cells in turn, and where each cell's end */
  uint8_t *types;
} grid;

static void allocate_grid(arena *pool, grid *g, size_t nodes_of_cells) {
  g->x = arena_allocate(pool, g->node_count, sizeof *g->x);
  g->vector = arena_allocate(pool, g->node_count, sizeof *g->vector);
  g->pressure = arena_allocate(pool, g->node_count, sizeof *g->pressure);
  g->nodes = arena_allocate(pool, nodes_of_cells, sizeof *g->nodes);
  g->ends = arena_allocate(pool, g->cell_count, sizeof *g->ends);
  g->types = arena_allocate(pool, g->cell_count, sizeof *g->types);
}

static void put_grid(FILE *out, const grid *g, double time) {
  char vector[96];
  snprintf(vector, sizeof vector, "type=\"Float64\" Name=\"%s\" NumberOfComponents=\"3\"",
           g->vector_name);
  put_opening(out, "UnstructuredGrid");
  if (!isnan(time)) {
    fputs("<FieldData>\n", out);
    put_array(out, "type=\"Float64\" Name=\"TimeValue\" NumberOfTuples=\"1\"", &time, sizeof time);
    fputs("</FieldData>\n", out);
  }
  fprintf(out, "<Piece NumberOfPoints=\"%d\" NumberOfCells=\"%d\">\n", g->node_count,
          g->cell_count);
  fprintf(out, "<PointData Vectors=\"%s\" Scalars=\"pressure\">\n", g->vector_name);
  put_array(out, vector, g->vector, g->node_count * sizeof *g->vector);
  put_array(out, "type=\"Float64\" Name=\"pressure\"", g->pressure,
            g->node_count * sizeof *g->pressure);
  fputs("</PointData>\n<Points>\n", out);
  put_array(out, "type=\"Float64\" Name=\"Points\" NumberOfComponents=\"3\"", g->x,
            g->node_count * sizeof *g->x);
  fputs("</Points>\n<Cells>\n", out);
  put_array(out, "type=\"Int32\" Name=\"connectivity\"", g->nodes,
            g->ends[g->cell_count - 1] * sizeof *g->nodes);
  put_array(out, "type=\"Int32\" Name=\"offsets\"", g->ends, g->cell_count * sizeof *g->ends);
  put_array(out, "type=\"UInt8\" Name=\"types\"", g->types, g->cell_count * sizeof *g->types);
  fputs("</Cells>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n", out);
}

void vtk_write_grid(FILE *out, const field *f, double time) {
  const wf_mesh_extent e = wf_mesh_extent_of(f->mesh);
  arena pool = {0};
  size_t count = 0;
  for (int c = 0; c < e.cells; c++)
    count += cell_shapes[wf_mesh_cell_view(f->mesh, c).shape].vtk[e.degree - 1].count;
  grid g = {e.nodes, e.cells, "velocity"};
  allocate_grid(&pool, &g, count);
  for (int n = 0; n < e.nodes; n++) {
    const double *u = &f->u[(size_t)n * (e.dim + 1)];
    memcpy(g.x[n], wf_mesh_node(f->mesh, n), e.dim * sizeof *u);
    memcpy(g.vector[n], u, e.dim * sizeof *u);
    g.pressure[n] = u[e.dim];
  }
  for (int c = 0, end = 0; c < e.cells; c++) {
    const wf_cell_view cell = wf_mesh_cell_view(f->mesh, c);
    const vtk_cell *vtk = &cell_shapes[cell.shape].vtk[e.degree - 1];
    for (int k = 0; k < vtk->count; k++)
      g.nodes[end++] = cell.nodes[vtk->node[k]];
    g.ends[c] = end;
    g.types[c] = vtk->type;
  }
  put_grid(out, &g, time);
  arena_release(&pool);
}

/* A face is a cell of two dimensions, whose nodes VTK has in the same order. */
static uint8_t type_of_face(const wall_face *face) {
  const wf_shape shape = face->count == 3 || face->count == 6 ? WF_TRIANGLE : WF_QUADRILATERAL;
  return cell_shapes[shape].vtk[face->count > 4].type;
}

void vtk_write_wall(FILE *out, const wall_mesh *wall, double time) {
  arena pool = {0};
  grid g = {wall->node_count, wall->face_count, "wall_shear_stress"};
  allocate_grid(&pool, &g, (size_t)wall->face_count * WF_MAX_FACE_NODES);
  for (int n = 0; n < wall->node_count; n++) {
    memcpy(g.x[n], wall->nodes[n].x, sizeof *g.x);
    memcpy(g.vector[n], wall->nodes[n].stress.shear, sizeof *g.vector);
    g.pressure[n] = wall->nodes[n].stress.pressure;
  }
  for (int f = 0, end = 0; f < wall->face_count; f++) {
    for (int k = 0; k < wall->faces[f].count; k++)
      g.nodes[end++] = wall->faces[f].nodes[k];
    g.ends[f] = end;
    g.types[f] = type_of_face(&wall->faces[f]);
  }
  put_grid(out, &g, time);
  arena_release(&pool);
}

void vtk_write_series(FILE *out, const name_list *grids) {
  put_opening(out, "Collection");
  for (int k = 0; k < grids->count; k++) {
    char time[DECIMAL_ROOM];
    put_exact_decimal(time, grids->values[k]);
    fprintf(out, "<DataSet timestep=\"%s\" part=\"0\" file=\"", time);
    put_html(out, grids->names[k]);
    fputs("\"/>\n", out);
  }
  fputs("</Collection>\n</VTKFile>\n", out);
}
