(* A polymorphic datatype that holds functions: endless streams, and the sieve of primes over them. *)
type 'a stream = More of 'a * (unit -> 'a stream)

let rec from n = More (n, fun () -> from (n + 1))

let rec filter keep (More (x, rest)) =
  if keep x then More (x, fun () -> filter keep (rest ())) else filter keep (rest ())

let rec sieve (More (p, rest)) = More (p, fun () -> sieve (filter (fun n -> n mod p <> 0) (rest ())))

let rec pairs (More (x, rest)) =
  let (More (y, _) as tail) = rest () in
  More ((x, y), fun () -> pairs tail)

let rec take n show (More (x, rest)) = if n > 0 then begin show x; take (n - 1) show (rest ()) end

let () =
  let twins = filter (fun (p, q) -> q - p = 2) (pairs (sieve (from 2))) in
  take 5 (fun (p, q) -> print_int p; print_string " "; print_int q; print_newline ()) twins
