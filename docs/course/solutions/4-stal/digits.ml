(* How many of the numbers from 1 to n end in 7? *)
let rec count n found =
  if n = 0 then found
  else count (n - 1) (if n mod 10 = 7 then found + 1 else found)

let sevens n = count n 0

let () = print_int (sevens 300000); print_newline ()
