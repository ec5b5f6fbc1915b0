theory Main
  imports Complex_Main "../Base"
    Lib HOL.List  "HOL-Library.Multiset"
    "HOL-Library.FSet"
  keywords "z" "a" :: diag
begin
end
