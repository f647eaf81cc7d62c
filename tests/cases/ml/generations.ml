(* Old cells that come to hold young lists, while much else is allocated. *)
let rec cells n = if n = 0 then [] else ref [n] :: cells (n - 1)
let rec sum total = function [] -> total | x :: rest -> sum (total + x) rest
let rec each f = function [] -> () | x :: rest -> f x; each f rest
let all = cells 1000
let () =
  for round = 1 to 100 do
    each (fun cell -> cell := [round; sum 0 !cell mod 1009; 1]) all
  done;
  let total = ref 0 in
  each (fun cell -> total := sum !total !cell) all;
  print_int !total; print_newline ()
