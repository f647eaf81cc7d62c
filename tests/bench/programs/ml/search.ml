(* Counts the placements of twelve queens, with an exception for each square that is attacked. *)
exception Attacked

let rec check q d = function
  | [] -> ()
  | p :: ps -> if q = p then raise Attacked else if q = p + d then raise Attacked else if q = p - d then raise Attacked else check q (d + 1) ps

let rec place n left placed =
  if left = 0 then 1
  else begin
    let found = ref 0 in
    for q = 1 to n do
      found := !found + (try check q 1 placed; place n (left - 1) (q :: placed) with Attacked -> 0)
    done;
    !found
  end

let () = print_int (place 12 12 []); print_newline ()
