namespace RuleCompiler.Runtime;

/// <summary>A fault in a model that reading got past.</summary>
public sealed class ModelWarning
{
    internal ModelWarning(string model, string code, string message, int count)
    {
        Model = model;
        Code = code;
        Message = message;
        Count = count;
    }

    /// <summary>The model's name.</summary>
    public string Model { get; }

    /// <summary>The kind of fault, such as <c>IFC0003</c>.</summary>
    public string Code { get; }

    /// <summary>What is wrong, what was done about it, and the first place.</summary>
    public string Message { get; }

    /// <summary>The number of instances that have the fault.</summary>
    public int Count { get; }
}
