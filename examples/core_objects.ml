(* An object is a tuple of closures over hidden cells. The types say which of its methods change it. *)
let statistics () =
  let count = ref 0 and total = ref 0 in
  let record x = incr count; total := !total + x in
  let mean () = !total / !count in
  (record, mean)

let () =
  let (record, mean) = statistics () in
  for i = 1 to 9 do record (i * i) done;
  print_int (mean ()); print_newline ()
