(* Makes many objects out of closures over cells, and calls their methods. *)
let generator seed =
  let state = ref seed in
  fun () -> state := (!state * 1103515245 + 12345) mod 2147483648; !state / 65536

let statistics () =
  let count = ref 0 and total = ref 0 and most = ref 0 in
  let record x = incr count; total := !total + x; if x > !most then most := x in
  (record, fun () -> !total / !count + !most)

let () =
  let checksum = ref 0 in
  for seed = 1 to 400000 do
    let next = generator seed in
    let (record, summary) = statistics () in
    for _ = 1 to 50 do record (next ()) done;
    checksum := (!checksum + summary ()) mod 1000000007
  done;
  print_int !checksum; print_newline ()
