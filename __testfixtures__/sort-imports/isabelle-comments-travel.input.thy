theory Main
  imports
    B (* beside *)
    (* above *)
    Long

    (* a wall *)

    C
    Longest
begin
end
