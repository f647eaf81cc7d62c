(* Look-ups in a search tree. *)
type set = Empty | Branch of set * int * set

let next seed = (seed * 1103515245 + 12345) mod 2147483648

let rec add (x : int) = function
  | Empty -> Branch (Empty, x, Empty)
  | Branch (left, y, right) when x < y -> Branch (add x left, y, right)
  | Branch (left, y, right) when x > y -> Branch (left, y, add x right)
  | same -> same

let rec fill n seed s = if n = 0 then s else fill (n - 1) (next seed) (add (seed / 64 mod 200000) s)

let rec has s (x : int) = match s with
  | Empty -> 0
  | Branch (left, y, right) -> if x = y then 1 else if x < y then has left x else has right x

let rec count s n seed found =
  if n = 0 then found else count s (n - 1) (next seed) (found + has s (seed / 64 mod 200000))

let () = Printf.printf "%d\n" (count (fill 50000 1 Empty) 5000000 7 0)
