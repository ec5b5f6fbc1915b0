import .near
import tactic.ring data.nat.basic
       order.basic
import data.set
import data.list.basic
open_locale classical
