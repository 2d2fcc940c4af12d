namespace RuleCompiler;

/// <summary>
/// The work could not be done because of its input. The message names the place and the cause, and is fit to show to a user.
/// </summary>
/// <param name="message">The place and the cause.</param>
/// <param name="innerException">The underlying failure, if any.</param>
public class RuleCompilerException(string message, Exception? innerException = null) : Exception(message, innerException);
