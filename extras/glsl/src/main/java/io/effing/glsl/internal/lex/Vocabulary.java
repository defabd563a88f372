package io.effing.glsl.internal.lex;

import java.util.Arrays;
import java.util.Collections;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words of the specifications. {@code a{b,c}} is short for {@code ab ac}. */
public final class Vocabulary {
  public static final Set<String> QUALIFIERS =
      words(
          """
          const in out inout attribute uniform varying buffer shared coherent volatile restrict
          readonly writeonly centroid flat smooth noperspective patch sample invariant precise
          layout subroutine lowp mediump highp
          """);

  /** The qualifiers of what the application or another stage knows by name. */
  public static final Set<String> STORAGE =
      words("in out attribute uniform varying buffer subroutine");

  public static final Set<String> TYPES =
      words(
          """
          void bool int uint float double atomic_uint {,b,i,u,d}vec{2,3,4} {,d}mat{2,3,4}{,x2,x3,x4}
          {,i,u}{sampler,image}{1D,2D,3D,Cube,2DRect,1DArray,2DArray,CubeArray,Buffer,2DMS,2DMSArray}
          sampler{1D,2D,Cube,2DRect,1DArray,2DArray,CubeArray}Shadow samplerExternalOES
          """);

  /** The words of GLSL that are never a name. */
  public static final Set<String> STATEMENTS =
      words(
          "break continue do for while switch case default if else discard return struct precision");

  static final Set<String> DIRECTIVES =
      words(
          "define undef if ifdef ifndef else elif endif error pragma extension version line include");

  private static final String SHARED_FUNCTIONS =
      """
      radians degrees {,a}{sin,cos,tan}{,h} pow {exp,log}{,2} sqrt abs sign floor trunc round ceil
      fract modf min max clamp mix step smoothstep fma frexp ldexp length distance dot cross
      normalize reflect refract transpose determinant any all fwidth{,Fine,Coarse}
      atomic{Add,Min,Max,And,Or,Xor,Exchange}
      """;

  private static final Set<String> OTHER_GLSL =
      words(
          SHARED_FUNCTIONS
              + """
              common partition active asm class union enum typedef template this resource goto inline
              noinline public static extern external interface long short half fixed unsigned superp
              input output {h,f}vec{2,3,4} filter sizeof cast namespace using sampler3DRect
              defined __LINE__ __FILE__ __VERSION__ GL_ES GL_FRAGMENT_PRECISION_HIGH
              inversesqrt roundEven mod isnan isinf floatBitsTo{Int,Uint} {int,uint}BitsToFloat
              {,un}pack{Unorm2x16,Snorm2x16,Unorm4x8,Snorm4x8,Half2x16,Double2x32} faceforward ftransform
              matrixCompMult outerProduct inverse {less,greater}Than{,Equal} equal notEqual not
              uaddCarry usubBorrow {u,i}mulExtended bitfield{Extract,Insert,Reverse} bitCount find{L,M}SB
              texture{Size,QueryLod,QueryLevels,Samples} texture{,Proj}{,Lod,Grad}{,Offset}
              texelFetch{,Offset} textureGather{,Offset,Offsets}
              {texture,shadow}{1D,2D,3D,Cube,2DRect}{,Proj}{,Lod,Grad}{,EXT,ARB}
              atomicCounter{,Increment,Decrement,Add,Subtract,Min,Max,And,Or,Xor,Exchange,CompSwap}
              atomicCompSwap image{Size,Samples,Load,Store}
              imageAtomic{Add,Min,Max,And,Or,Xor,Exchange,CompSwap} Emit{,Stream}Vertex
              End{,Stream}Primitive dFd{x,y}{,Fine,Coarse} interpolateAt{Centroid,Sample,Offset}
              noise{1,2,3,4} barrier memoryBarrier{,AtomicCounter,Buffer,Shared,Image} groupMemoryBarrier
              subpassLoad anyInvocation allInvocations{,Equal}
              """);

  static final Set<String> GLSL =
      Stream.of(QUALIFIERS, TYPES, STATEMENTS, OTHER_GLSL)
          .flatMap(Set::stream)
          .collect(Collectors.toUnmodifiableSet());

  /** Of the words that WGSL merely reserves, only those that a mangler could arrive at. */
  static final Set<String> WGSL =
      words(
          SHARED_FUNCTIONS
              + """
              alias break case const const_assert continue continuing default diagnostic discard else
              enable fn for if let loop override requires return struct switch var while _
              as do of asm get mod mut new nil pub ref set std try use
              bool f16 f32 i32 u32 array atomic ptr vec{2,3,4}{,i,u,f,h} mat{2,3,4}x{2,3,4}{,f,h}
              sampler{,_comparison} texture_{1d,2d,2d_array,3d,cube,cube_array,multisampled_2d,external}
              texture_depth_{2d,2d_array,cube,cube_array,multisampled_2d}
              texture_storage_{1d,2d,2d_array,3d} function private workgroup uniform storage read write
              read_write {r,rg,rgba}{8,16}{unorm,snorm,uint,sint} {r,rg,rgba}16float
              {r,rg,rgba}32{uint,sint,float} bgra8unorm rgb10a2{uint,unorm} rg11b10ufloat
              bitcast select arrayLength atan2 count{LeadingZeros,OneBits,TrailingZeros} dot4{U,I}8Packed
              {extract,insert,reverse}Bits faceForward first{Leading,Trailing}Bit inverseSqrt
              quantizeToF16 saturate dpd{x,y}{,Coarse,Fine} texture{Dimensions,Load,Store}
              textureGather{,Compare} textureNum{Layers,Levels,Samples}
              textureSample{,Bias,Compare,CompareLevel,Grad,Level,BaseClampToEdge}
              atomic{Load,Store,Sub,CompareExchangeWeak} {,un}pack{4x8,2x16}{snorm,unorm}
              {,un}pack2x16float {,un}pack4x{I,U}8 pack4x{I,U}8Clamp {storage,texture,workgroup}Barrier
              workgroupUniformLoad quad{Broadcast,SwapDiagonal,SwapX,SwapY}
              subgroup{Add,All,And,Any,Ballot,Broadcast,BroadcastFirst,Elect,Max,Min,Mul,Or,Xor}
              subgroup{In,Ex}clusive{Add,Mul} subgroupShuffle{,Down,Up,Xor}
              """);

  private Vocabulary() {}

  private static Set<String> words(String list) {
    return Arrays.stream(list.strip().split("\\s+"))
        .flatMap(Vocabulary::spellOut)
        .collect(Collectors.collectingAndThen(Collectors.toSet(), Collections::unmodifiableSet));
  }

  private static Stream<String> spellOut(String word) {
    int open = word.indexOf('{');
    if (open < 0) {
      return Stream.of(word);
    }
    int close = word.indexOf('}');
    return Arrays.stream(word.substring(open + 1, close).split(",", -1))
        .flatMap(part -> spellOut(word.substring(0, open) + part + word.substring(close + 1)));
  }
}
