let rec fill n seed = if n = 0 then [] else seed :: fill (n - 1) ((seed * 1103515245 + 12345) mod 2147483648)
let rec insert (x : int) l = match l with [] -> [ x ] | h :: t -> if x <= h then x :: l else h :: insert x t
let rec sort = function [] -> [] | h :: t -> insert h (sort t)
let rec digest l sum = match l with [] -> sum | h :: t -> digest t ((sum * 31 + h) mod 1000000007)
let rec repeat rounds sum = if rounds = 0 then sum else repeat (rounds - 1) (digest (sort (fill 3000 rounds)) sum)
let () = print_int (repeat 30 0); print_newline ()
