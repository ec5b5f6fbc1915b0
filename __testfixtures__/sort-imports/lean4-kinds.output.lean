/- Header -/
module
prelude
public import Lib.A

public meta import Lib.Tactic

import Base

-- about the long one
import Lib.«Long Name»
import Lib.A -- why

meta import Lib.Macro

import all Lib.Secret
/-! import Zed -/
