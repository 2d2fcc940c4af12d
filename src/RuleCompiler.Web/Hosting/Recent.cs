using System.Security.Cryptography;

namespace RuleCompiler.Web.Hosting;

/// <summary>Keeps the values that were last added or asked for, under ids that cannot be guessed.</summary>
internal sealed class Recent<T>(int capacity)
    where T : class
{
    private readonly OrderedDictionary<string, T> _values = [];

    public string Add(T value)
    {
        var id = RandomNumberGenerator.GetHexString(32, lowercase: true);
        lock (_values)
        {
            _values.Add(id, value);
            if (_values.Count > capacity)
            {
                _values.RemoveAt(0);
            }
        }

        return id;
    }

    public T? Find(string id)
    {
        lock (_values)
        {
            if (_values.Remove(id, out var value))
            {
                _values.Add(id, value);
            }

            return value;
        }
    }
}
