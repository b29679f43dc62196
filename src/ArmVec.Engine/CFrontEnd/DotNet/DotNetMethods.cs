using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.Intrinsics.Arm;

namespace ArmVec.CFrontEnd;

/// <summary>The methods of .NET's Arm classes. The runtime's own declarations give their overloads.</summary>
internal static class DotNetMethods
{
    private const string Namespace = "System.Runtime.Intrinsics.Arm.";

    private static readonly string[] Classes = ["AdvSimd", "AdvSimd.Arm64", "Rdm", "Rdm.Arm64", "Dp", "Sve", "Sve2"];
    private static readonly Lazy<ILookup<string, MethodInfo>> Declared = new(Reflect);
    private static readonly ConcurrentDictionary<string, IntrinsicDefinition[]> Bound = [];

    /// <summary>Each with the class that declares it.</summary>
    public static IEnumerable<string> Names => Declared.Value.Select(overloads => overloads.Key);

    public static bool Exists(string name) => Inherited(name).Any(Declared.Value.Contains);

    /// <summary>The overloads that can be run. A class has those of its base classes too.</summary>
    public static IntrinsicDefinition[] Find(string name) =>
        [.. Inherited(name).Where(Declared.Value.Contains).SelectMany(DeclaredAs)];

    public static IntrinsicDefinition[] DeclaredAs(string name) =>
        Bound.GetOrAdd(name, _ =>
            [.. Declared.Value[name].Select(method => Bind(name, method)).OfType<IntrinsicDefinition>()]
        );

    private static IEnumerable<string> Inherited(string name)
    {
        string plain = name.StartsWith(Namespace, StringComparison.Ordinal) ? name[Namespace.Length..] : name;
        string[] parts = plain.Split('.', 2);
        string? parent = parts[0] switch
        {
            "Sve2" => "Sve",
            "Rdm" or "Dp" => "AdvSimd",
            _ => null,
        };
        return parent is null || parts.Length == 1 ? [plain] : [plain, $"{parent}.{parts[1]}"];
    }

    private static ILookup<string, MethodInfo> Reflect()
    {
        const BindingFlags Own = BindingFlags.Public | BindingFlags.Static | BindingFlags.DeclaredOnly;
        var methods =
            from name in Classes
            from method in typeof(AdvSimd).Assembly.GetType(Namespace + name.Replace('.', '+'))?.GetMethods(Own) ?? []
            where !method.IsSpecialName
            select (Name: $"{name}.{method.Name}", Method: method);
        return methods.ToLookup(entry => entry.Name, entry => entry.Method);
    }

    private static IntrinsicDefinition? Bind(string name, MethodInfo method)
    {
        var declared = method.GetParameters();
        var types = Array.ConvertAll(declared, parameter => DotNetTypes.Of(parameter.ParameterType));
        if (DotNetTypes.Of(method.ReturnType) is not { } result || types.Contains(null))
        {
            return null;
        }

        IntrinsicParameter[] parameters = [.. declared.Zip(types, (parameter, type) => ParameterOf(parameter, type!))];
        var signature = new IntrinsicDefinition(name, name, method.Name, result, parameters);
        var match = new DotNetMatch(
            signature,
            new(method.Name, isScalable: name.StartsWith("Sve", StringComparison.Ordinal))
        );
        if (match.Best() is not { } bound)
        {
            return null;
        }

        bool rotates = declared is [.., { Name: "rotation" }];
        bool hasTwoTurns = rotates && bound.Intrinsic.RangeOf(bound.Order.Length - 1).Length == 2;
        var turns = hasTwoTurns ? (90, 180) : (0, 90);
        return signature with { Method = bound with { Rotation = rotates ? turns : null } };
    }

    private static IntrinsicParameter ParameterOf(ParameterInfo parameter, CType type)
    {
        bool isConstant = parameter.IsDefined(typeof(ConstantExpectedAttribute));
        return new(type, isConstant ? ParameterUse.Immediate : ParameterUse.Value)
        {
            Default = parameter.HasDefaultValue
                ? Convert.ToInt32(parameter.RawDefaultValue, CultureInfo.InvariantCulture)
                : null,
        };
    }
}
