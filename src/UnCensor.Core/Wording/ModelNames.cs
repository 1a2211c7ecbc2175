namespace UnCensor;

internal static class ModelNames
{
    extension(Model model)
    {
        public string Name => model.ToString().ToLowerInvariant();
    }
}
