theory Main imports Complex_Main begin
lemma "A
  *v x = y" oops
end
