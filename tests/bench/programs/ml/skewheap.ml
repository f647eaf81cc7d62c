type heap = Empty | Fork of int * heap * heap

let rec meld a b =
  match a, b with
  | Empty, h | h, Empty -> h
  | Fork (x, al, ar), Fork (y, bl, br) -> if x <= y then Fork (x, meld ar b, al) else Fork (y, meld br a, bl)

let next seed = (seed * 1103515245 + 12345) mod 2147483648
let rec fill n seed h = if n = 0 then h else fill (n - 1) (next seed) (meld (Fork (seed mod 100000, Empty, Empty)) h)

let rec simulate events seed h =
  match h with
  | Empty -> 0
  | Fork (time, l, r) ->
      if events = 0 then time
      else simulate (events - 1) (next seed) (meld (Fork (time + (seed mod 100000), Empty, Empty)) (meld l r))

let () = print_int (simulate 3000000 7 (fill 20000 1 Empty)); print_newline ()
