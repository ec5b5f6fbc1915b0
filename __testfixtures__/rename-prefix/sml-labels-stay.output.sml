signature CHECK = sig val is_ok : {isOk : bool} -> bool end
structure Check :> CHECK = struct fun is_ok {isOk = is_ok} = is_ok end
val good = Check.is_ok {isOk = isSome NONE} andalso #isOk {isOk = "isOk" = ""} (* isOk *)
