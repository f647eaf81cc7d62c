#include <stdio.h>
#include <stdlib.h>

/* A node of the tree has a label. In a queue, or among the spare cells, the same word is a link. */
typedef struct cell { struct cell *left, *right; union { long label; struct cell *next; }; } cell;

static cell *grow(long depth, long label, cell **spare) {
  cell *t = *spare;
  if (depth == 0 || !t) return NULL;
  *spare = t->next;
  t->left = grow(depth - 1, 2 * label, spare);
  t->right = grow(depth - 1, 2 * label + 1, spare);
  t->label = label;
  return t;
}

static cell *reverse(cell *l) {
  cell *done = NULL;
  while (l) { cell *rest = l->next; l->next = done; done = l; l = rest; }
  return done;
}

static long visit(cell *t, long sum, cell **back) {
  if (!t) return sum;
  sum = (sum * 31 + t->label) % 1000000007;
  t->next = *back;
  *back = t;
  return sum;
}

int main(void) {
  cell *spare = calloc(65535, sizeof *spare);
  for (int i = 0; i + 1 < 65535; i++) spare[i].next = &spare[i + 1];
  long sum = 0;
  for (long rounds = 200; rounds > 0; rounds--) {
    cell *front = NULL, *back = NULL;
    sum = visit(grow(16, rounds, &spare), sum, &back);
    while (front || back) {
      if (!front) { front = reverse(back); back = NULL; }
      cell *pair = front;
      front = pair->next;
      sum = visit(pair->right, visit(pair->left, sum, &back), &back);
      pair->next = spare;
      spare = pair;
    }
  }
  printf("%ld\n", sum);
}
