#include <stdio.h>
#include <stdlib.h>

enum { RED, BLACK };
/* A cell that is not in the tree is in a list, by its right. */
typedef struct rb { long colour; struct rb *left; long key; struct rb *right; } rb;

static rb *balance_left(rb *t) {
  rb *l = t->left;
  if (!l || l->colour == BLACK) return t;
  if (l->left && l->left->colour == RED) {
    l->left->colour = BLACK;
    t->left = l->right;
    l->right = t;
    return l;
  }
  rb *inner = l->right;
  if (!inner || inner->colour == BLACK) return t;
  l->colour = BLACK;
  l->right = inner->left;
  t->left = inner->right;
  inner->left = l;
  inner->right = t;
  return inner;
}

static rb *add_smallest(rb *cell, long key, rb *t) {
  if (!t) { *cell = (rb){RED, NULL, key, NULL}; return cell; }
  if (key >= t->key) return t;
  t->left = add_smallest(cell, key, t->left);
  return t->colour == BLACK ? balance_left(t) : t;
}

static long take_apart(rb *t, long depth, long sum, rb **cells) {
  if (!t) return sum;
  rb *right = t->right;
  t->right = *cells;
  *cells = t;
  return take_apart(right, depth + 1, take_apart(t->left, depth + 1, sum + depth * t->key, cells), cells);
}

int main(void) {
  rb *cells = calloc(100000, sizeof *cells);
  for (int i = 0; i + 1 < 100000; i++) cells[i].right = &cells[i + 1];
  long sum = 0;
  for (long rounds = 30; rounds > 0; rounds--) {
    rb *t = NULL;
    for (long key = 100000 + rounds; cells; key--) {
      rb *cell = cells;
      cells = cell->right;
      t = add_smallest(cell, key, t);
      t->colour = BLACK;
    }
    sum = take_apart(t, 1, sum, &cells);
  }
  printf("%ld\n", sum);
}
