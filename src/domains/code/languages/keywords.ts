/** The reserved words of each language. Words that often serve as names too, such as `get`, are left out. */

export const JAVASCRIPT = `async await break case catch class const continue debugger default delete do else export
  extends false finally for from function if import in instanceof let new null of return static super switch this throw
  true try typeof undefined var void while with yield`;

export const TYPESCRIPT = `${JAVASCRIPT} abstract any as bigint boolean declare enum implements infer interface keyof
  namespace never number override private protected public readonly satisfies string unknown`;

export const C = `auto bool break case char const continue default define do double elif else endif enum extern false
  float for goto if ifdef ifndef inline int long register restrict return short signed sizeof static struct switch true
  typedef undef union unsigned void volatile while NULL`;

export const CPP = `${C} alignas alignof catch class co_await co_return co_yield concept const_cast consteval constexpr
  decltype delete dynamic_cast explicit final friend mutable namespace new noexcept nullptr operator override private
  protected public reinterpret_cast requires static_assert static_cast template this throw try typeid typename using
  virtual`;

export const OBJECTIVE_C = `${CPP} BOOL NO YES end id implementation interface nil property protocol self super`;

export const CSHARP = `abstract as async await base bool break byte case catch char checked class const continue
  decimal default delegate do double else enum event explicit extern false finally fixed float for foreach global goto if
  implicit in int interface internal is lock long namespace new null object operator out override params private
  protected public readonly record ref return sbyte sealed short sizeof static string struct switch this throw true try
  typeof uint ulong unchecked unsafe ushort using var virtual void volatile while yield`;

export const JAVA = `abstract assert boolean break byte case catch char class continue default do double else enum
  extends false final finally float for if implements import instanceof int interface long native new null package
  private protected public return short static super switch synchronized this throw throws transient true try var void
  volatile while yield`;

export const GROOVY = `${JAVA} as def in trait`;

export const KOTLIN = `abstract as break by catch class companion const continue do else enum false finally for fun if
  import in inline interface internal is lateinit null object open override package private protected public return
  sealed super suspend this throw true try typealias val var when while`;

export const SCALA = `abstract case catch class def do else enum extends false final finally for given if implicit
  import lazy match new null object override package private protected return sealed super then this throw trait true
  try type using val var while with yield`;

export const SWIFT = `as async await break case catch class continue default defer deinit do else enum extension
  fallthrough false fileprivate for func guard if import in init inout internal is let nil override private protocol
  public repeat return self static struct subscript super switch throw throws true try typealias var where while`;

export const DART = `abstract as assert async await break case catch class const continue default do dynamic else enum
  export extends factory false final finally for if implements import in is late mixin new null required rethrow return
  static super switch this throw true try typedef var void while with yield`;

export const GO = `break case chan const continue default defer else fallthrough false for func go goto if import
  interface map nil package range return select struct switch true type var`;

export const RUST = `as async await break const continue crate dyn else enum extern false fn for if impl in let loop
  match mod move mut pub ref return self Self static struct super trait true type unsafe use where while`;

export const ZIG = `and break catch comptime const continue defer else enum errdefer error export extern false fn for
  if inline null or orelse packed pub return struct switch test true try undefined union unreachable var while`;

export const PYTHON = `False None True and as assert async await break class continue def del elif else except finally
  for from global if import in is lambda nonlocal not or pass raise return try while with yield`;

export const RUBY = `alias and begin break case class def do else elsif end ensure false for if in module next nil not
  or redo require require_relative rescue retry return self super then true undef unless until when while yield`;

export const PHP = `abstract and array as break case catch class clone const continue declare default do echo else
  elseif enum extends false final finally fn for foreach function global if implements include include_once instanceof
  interface isset match namespace new null or print private protected public readonly require require_once return static
  switch throw trait true try unset use var while yield`;

export const PERL = `and cmp die do else elsif eq for foreach ge grep gt if last le local lt map my ne next not or our
  package print redo require return split sub undef unless until use while`;

export const LUA = `and break do else elseif end false for function goto if in local nil not or repeat return then true
  until while`;

export const R = 'FALSE Inf NA NULL NaN TRUE break else for function if in library next repeat require return while';

export const JULIA = `begin break catch const continue do else elseif end export false finally for function global if
  import in let local macro module mutable quote return struct true try using while`;

export const MATLAB = `break case catch classdef continue else elseif end for function global if otherwise parfor
  persistent return switch try while`;

export const HASKELL = `case class data default deriving do else foreign if import in infix infixl infixr instance let
  module newtype of qualified then type where`;

export const ML = `and as begin do done downto elif else end exception false for fun function if in let match member
  module mutable of open rec sig struct then to true try type val when while with yield`;

export const ELIXIR = `after alias and case catch cond def defmacro defmodule defp defstruct do else end false fn for
  if import in nil not or quote raise receive require rescue true try unless use when with`;

export const ERLANG = 'after and andalso begin case catch div end fun if not of or orelse receive rem try when xor';

export const LISP = `and case catch cond def define defmacro defn defun do false fn if lambda let loop nil ns or quote
  recur throw true try unless when`;

export const SHELL = `break case continue declare do done echo elif else esac exit export fi for function if in local
  readonly return select then until while`;

export const POWERSHELL = `begin break catch class continue do else elseif end enum exit filter finally for foreach
  function if in param process return switch throw trap try until using while`;

export const VISUAL_BASIC = `and as boolean byref byval call case catch class const dim do each else elseif end exit
  false finally for function if imports in integer is loop me module new next not nothing or private property public
  return select set shared string sub then throw to true try while with`;

export const PASCAL = `and array begin case class const div do downto else end except finally for function if
  implementation in interface mod nil not of or procedure program record repeat then to try type unit until uses var
  while with`;

export const FORTRAN = `allocate call case character contains cycle do else end exit function if implicit integer
  intent logical module parameter program real return select subroutine then type use while`;

export const SQL = `all alter and as asc begin between by case create cross declare default delete desc distinct drop
  else end exists foreign from full group having if in index inner insert into is join key left like limit not null on
  or order outer over primary references right select set table then union unique update values view when where with`;

export const DOCKERFILE = `add arg as cmd copy entrypoint env expose from healthcheck label onbuild run shell
  stopsignal user volume workdir`;

export const MAKEFILE = 'define else endef endif export ifdef ifeq ifndef ifneq include override';

export const CONSTANTS = 'false null true';

/** For a language that is not in the table: the words that many languages share. */
export const COMMON = `${CONSTANTS} break case catch class const continue def do else end fn for func function if import
  in let new return struct switch then throw try var while`;
