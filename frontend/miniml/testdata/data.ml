(* Polymorphism, datatypes, patterns and exceptions. *)
let id x = x
let (f, (empty, n)) = (id, ([], 1))
let compose f g x = f (g x)
let rec map f = function [] -> [] | x :: rest -> let y = f x in y :: map f rest
let rec even = function [] -> true | _ :: l -> odd l and odd = function [] -> false | _ :: l -> even l
let weak = ref []
let later = ref None
let () = later := Some 1
let both = let k = id in (k, k)
let first (a : 'a) (_ : 'a) = a
let show n = print_int n; print_string " "
let _ = map show (f 1 :: empty), map print_string (f "a" :: empty), map ignore (map ref [1]), map fst [1, 2]
type 'a tree = Leaf | Node of 'a forest and 'a forest = Nil | Cons of 'a tree * 'a label * 'a forest and 'b label = 'b * int
type ('a, 'b) either = Left of 'a | Right of 'b | Both of ('a * 'b)
let rec size = function Leaf -> 0 | Node f -> sizes f
and sizes = function Nil -> 0 | Cons (t, (_, n), f) -> size t + n + sizes f
let () = show (size (Node (Cons (Leaf, (true, 4), Nil))))
let pick = function
  | (Left x | Right x | Both (x, 0)) when x > 0 -> x
  | Both ((1 | 2 as a), (3 | 4 as b)) | Both (b, (-1 as a)) -> a * 10 + b + a * b * 0
  | Both pair -> fst pair
  | Left _ | Right _ -> 0
let _ = map (compose show pick) [Left 1; Right 0; Both (5, 0); Both (2, 4); Both (7, -1); Both (8, 8)]
type 'a box = Box of 'a
let unbox (Box a) (b, c) = a + b + c
let partial (Some a) b = a + b
let () = show (unbox (Box 1) (2, 3)); try ignore (partial None) with Match_failure _ -> show 9
exception Stop of int * string
let old = Stop (1, "old")
exception Stop
let () = try (try raise old with Stop -> show 1) with Failure s -> print_string s | _ -> show 2
let () = try failwith "no" 1 with Not_found | Exit -> () | Failure s -> print_endline s
exception Failure
let () = try failwith "no" with Failure -> show 1 | e -> show 2
type int = Zero | Some of int
type a = K of bool | L and b = K
let () = match Some Zero, K true with Some Zero, K b when b -> show 1 | _ -> ()
let () = let [a; b] = [1; 2] in let c :: _ = [a + b] in show c
let rec loop = fun n acc -> if n = 0 then acc else loop (n - 1) (acc + n)
let () = show (loop 10 0); print_newline ()
