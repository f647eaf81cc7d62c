// Look-ups in a search tree.
#include <stdio.h>
#include <stdlib.h>

typedef struct node { struct node *left; long key; struct node *right; } node;

static long next(long seed) { return (seed * 1103515245 + 12345) % 2147483648; }

static void add(node *cell, long x, node **at) {
  while (*at) {
    if (x < (*at)->key) at = &(*at)->left;
    else if (x > (*at)->key) at = &(*at)->right;
    else return;
  }
  *cell = (node){NULL, x, NULL};
  *at = cell;
}

static long has(const node *s, long x) {
  while (s) {
    if (x == s->key) return 1;
    s = x < s->key ? s->left : s->right;
  }
  return 0;
}

int main(void) {
  const long cells = 50000;
  node *heap = malloc(cells * sizeof *heap), *s = NULL;
  for (long i = 0, seed = 1; i < cells; i++, seed = next(seed)) add(heap + i, seed / 64 % 200000, &s);
  long found = 0;
  for (long n = 5000000, seed = 7; n > 0; n--, seed = next(seed)) found += has(s, seed / 64 % 200000);
  printf("%ld\n", found);
}
