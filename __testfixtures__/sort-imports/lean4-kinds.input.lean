/- Header -/
module
prelude
import all Lib.Secret
meta import Lib.Macro
import Lib.A -- why
-- about the long one
import Lib.«Long Name»
public meta import Lib.Tactic
public import Lib.A
import Base
public import Lib.A
/-! import Zed -/
