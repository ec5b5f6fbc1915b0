signature CHECK = sig val isOk : {isOk : bool} -> bool end
structure Check :> CHECK = struct fun isOk {isOk} = isOk end
val good = Check.isOk {isOk = isSome NONE} andalso #isOk {isOk = "isOk" = ""} (* isOk *)
