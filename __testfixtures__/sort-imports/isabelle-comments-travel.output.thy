theory Main
  imports
    (* above *)
    Long
    B (* beside *)

    (* a wall *)

    Longest
    C
begin
end
