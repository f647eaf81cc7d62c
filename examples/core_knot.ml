(* Recursion without `rec`: a function that finds itself in a cell. Its effect gives it away, since
   each call reads the region that the function is stored in. *)
let self = ref (fun n -> n + 0)
let triangle n = if n = 0 then 0 else n + !self (n - 1)

let () =
  self := triangle;
  print_int (triangle 100); print_newline ()
