theory Main
  imports "HOL-Library.FSet" Lib
    "HOL-Library.Multiset" Complex_Main  Lib
    HOL.List "../Base"
  keywords "z" "a" :: diag
begin
end
