(* Iterators built from curried higher-order functions, with their results gathered in cells. *)
let rec range low high f = if low <= high then begin f low; range (low + 1) high f end
let map g items f = items (fun x -> f (g x))
let filter keep items f = items (fun x -> if keep x then f x)
let product first second f = first (fun x -> second (fun y -> f (x, y)))
let fold step start items =
  let result = ref start in
  items (fun x -> result := step !result x);
  !result

let () =
  let total = ref 0 in
  for n = 1 to 400 do
    let pairs = product (range 1 n) (range 1 n) in
    let values = map (fun (x, y) -> x * y + n) (filter (fun (x, y) -> (x + y) mod 3 <> 0) pairs) in
    total := fold (fun sum x -> (sum + x) mod 1000000007) !total values
  done;
  print_int !total; print_newline ()
